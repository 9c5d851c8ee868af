package headroom.ingest.read;

/** The straight line through pairs of values, updated pair by pair (Welford's method). */
public final class Correlation {
    private long count;
    private double meanX;
    private double meanY;
    private double squaresX;
    private double squaresY;
    private double products;

    public void add(double x, double y) {
        double offX = x - meanX;
        double offY = y - meanY;
        count++;
        meanX += offX / count;
        meanY += offY / count;
        squaresX += offX * (x - meanX);
        squaresY += offY * (y - meanY);
        products += offX * (y - meanY);
    }

    public long count() {
        return count;
    }

    /** Pearson's coefficient; zero if either value never varied. */
    public double coefficient() {
        return squaresX > 0 && squaresY > 0 ? products / Math.sqrt(squaresX * squaresY) : 0;
    }

    public double slope() {
        return squaresX > 0 ? products / squaresX : 0;
    }
}
