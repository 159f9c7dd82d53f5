package org.primitiva.internal.support;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class Suggestions {
    private Suggestions() {}

    /** The known name that is fewest edits away, the first of them in a tie; null if none is close. */
    public static @Nullable String nearest(String name, Iterable<String> known) {
        String lower = name.toLowerCase(Locale.ROOT);
        String best = null;
        int bestCost = 2 * (Math.min(name.length(), 12) / 3 + 1) + 2;
        for (String candidate : known) {
            if (2 * Math.abs(candidate.length() - name.length()) < bestCost) {
                // Case only breaks ties.
                int edits = distance(lower, candidate.toLowerCase(Locale.ROOT));
                int cost = 2 * edits + (name.regionMatches(0, candidate, 0, 1) ? 0 : 1);
                if (cost < bestCost && 2 * edits <= name.length()) {
                    best = candidate;
                    bestCost = cost;
                }
            }
        }
        return best;
    }

    /** The end of a message, {@code "; did you mean Sin?"}, or nothing if no known name is close. */
    public static String suggestion(String name, Iterable<String> known) {
        String nearest = nearest(name, known);
        return nearest == null ? "" : "; did you mean " + nearest + "?";
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
