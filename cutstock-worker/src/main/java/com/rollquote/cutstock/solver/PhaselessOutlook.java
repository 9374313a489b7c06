package com.rollquote.cutstock.solver;

/** For a repeat too fine for a {@link PathTable}. It wastes so little that ignoring the phases gives a close bound. */
final class PhaselessOutlook implements Outlook {
    private final Geometry geometry;
    private final KnapsackTable table;

    PhaselessOutlook(Geometry geometry, Watch watch) {
        this.geometry = geometry;
        table = new KnapsackTable(geometry, watch);
    }

    @Override
    public void fill(Pricer.Market market, Arcs arcs) {
        table.fill(market);
    }

    @Override
    public void refresh(int first, Arcs arcs) {
        // A knapsack can only be filled whole, which costs more than the search it would save.
    }

    @Override
    public boolean sharpen() {
        return table.sharpen();
    }

    @Override
    public long best(int window, long position) {
        return table.best(0, geometry.window(window).limit() - position);
    }
}
