package org.permea.linalg;

/** The last two search directions of {@link Minres}, in one field. Each new one overwrites the older. */
interface SearchDirections {
    /** Ranges start at multiples of this. */
    int ALIGNMENT = 1024;

    /** Makes the newer direction the older, before a new one is formed. */
    void swap();

    /** Forms a range of the new direction from the two before it and from z. */
    void form(double ofOlder, double ofOld, double ofZ, Reals z, int from, int to);

    /** Adds a multiple of the newest direction to x. */
    void addTo(Reals x, double factor, int from, int to);

    /** Directions in the precision of the other vectors. */
    final class Full implements SearchDirections {
        private Reals newest;
        private Reals before;

        Full(Reals newest, Reals before) {
            this.newest = newest;
            this.before = before;
        }

        @Override
        public void swap() {
            Reals older = before;
            before = newest;
            newest = older;
        }

        @Override
        public void form(double ofOlder, double ofOld, double ofZ, Reals z, int from, int to) {
            newest.combine(ofOlder, ofOld, before, ofZ, z, from, to);
        }

        @Override
        public void addTo(Reals x, double factor, int from, int to) {
            x.combine(1, factor, newest, from, to);
        }
    }
}
