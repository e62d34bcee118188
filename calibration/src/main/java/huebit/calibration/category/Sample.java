package huebit.calibration.category;

import huebit.colorimetry.Lab;

/** Votes for one category, given by its index, at one colour. */
public record Sample(Lab color, int category, double count) {}
