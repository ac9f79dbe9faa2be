package org.tailrace.calc.loadflow;

/** A complex value for each phase of each node, held at 3 × place + phase. */
final class Phasors {
    final double[] re;
    final double[] im;

    Phasors(int nodes) {
        re = new double[3 * nodes];
        im = new double[3 * nodes];
    }

    double size(int i) {
        return Math.sqrt(re[i] * re[i] + im[i] * im[i]);
    }

    double sumRe(int place) {
        return re[3 * place] + re[3 * place + 1] + re[3 * place + 2];
    }

    double sumIm(int place) {
        return im[3 * place] + im[3 * place + 1] + im[3 * place + 2];
    }

    void add(int to, int from, double factor) {
        re[to] += factor * re[from];
        im[to] += factor * im[from];
    }
}
