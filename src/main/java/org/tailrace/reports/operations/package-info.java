@NullMarked
package org.tailrace.reports.operations;

import org.jspecify.annotations.NullMarked;
