package org.permea.study.uncertainty;

record ResolutionModel() {
    static final ResolutionModel FITTED = new ResolutionModel();
    record Evidence(double ratio, double narrowShare, double sensitivity, boolean cubes) {}
    boolean isTooNarrow(double share) { return share > 0.9; }
    ResolutionInterval interval(Evidence e) { return new ResolutionInterval(ResolutionInterval.Status.OK, 0.8, 1.1, e.ratio); }
}
