package org.permea.fem;

import static org.permea.Fixtures.assertRelative;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadratureRuleTest {
    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "3,true", "1,false", "2,false", "3,false"})
    void aRuleIntegratesEveryMonomialOfItsDegree(int dimension, boolean simplex) {
        for (int degree = 1; degree <= 15; degree += degree < 5 ? 1 : 5) {
            QuadratureRule rule = QuadratureRule.exact(dimension, simplex, degree);
            for (int code = 0; code < Math.pow(degree + 1, dimension); code++) {
                int[] powers = {
                    code % (degree + 1), code / (degree + 1) % (degree + 1), code / (degree + 1) / (degree + 1)
                };
                int total = IntStream.of(powers).sum();
                if (!simplex || total <= degree) {
                    double exact = simplex ? 1 / factorial(total + dimension) : 1;
                    for (int power : powers) {
                        exact *= simplex ? factorial(power) : 1.0 / (power + 1);
                    }
                    assertRelative(exact, sum(rule, powers), 1e-12);
                }
            }
        }
    }

    private static double sum(QuadratureRule rule, int[] powers) {
        double sum = 0;
        for (int q = 0; q < rule.size(); q++) {
            double term = rule.weights()[q];
            for (int a = 0; a < rule.points().get(q).length; a++) {
                term *= Math.pow(rule.points().get(q)[a], powers[a]);
            }
            sum += term;
        }
        return sum;
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }
}
