package org.tailrace.funds;

/** Fired when the undoing of a movement is asked for, and again before it is done. An observer refuses if more rests on it. */
public record UndoWanted(FundMovement movement) {}
