@NullMarked
package org.tailrace.reports.pack;

import org.jspecify.annotations.NullMarked;
