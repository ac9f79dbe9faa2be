@NullMarked
package org.tailrace.reports.exports;

import org.jspecify.annotations.NullMarked;
