package com.example.tanks;

/** Prints the marks of a dipstick for a spherical tank. The build generates {@link Tanks}. */
public final class Gauge {
    private Gauge() {}

    public static void main(String[] args) {
        for (int tenths = 0; tenths <= 20; tenths += 2) {
            System.out.printf("%.1f m: %4.0f litres%n", tenths / 10.0, litres(1, tenths / 10.0));
        }
    }

    static double litres(double radius, double height) {
        return 1000 * Tanks.capVolume(radius, height);
    }
}
