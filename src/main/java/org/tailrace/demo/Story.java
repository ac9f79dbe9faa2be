package org.tailrace.demo;

/** One thread of the demo village's history. Stories are not beans: each run makes its own, so they may keep state. */
interface Story {
    /** Called for every day from the start of the books to yesterday. Most days need no query. */
    void on(DemoDay day);
}
