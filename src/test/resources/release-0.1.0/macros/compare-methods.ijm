// Solves the same Stokes flow by three finite element methods of order 2, and prints how each converges.
setBatchMode(true);
methods = newArray("pspg", "lps", "taylor-hood");
for (i = 0; i < methods.length; i++) {
    run("Verify Methods...", "case=stokes order=2 divisions=4,8,16 method=" + methods[i]);
    finest = nResults - 1;
    order = getResult("u_l2_order", finest);
    error = getResult("p_l2", finest);
    print(methods[i] + ": velocity order " + d2s(order, 1) + ", pressure error " + d2s(error, -1));
}
