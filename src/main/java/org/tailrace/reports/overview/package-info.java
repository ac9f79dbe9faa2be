@NullMarked
package org.tailrace.reports.overview;

import org.jspecify.annotations.NullMarked;
