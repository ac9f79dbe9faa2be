@NullMarked
package org.tailrace.reports.notice;

import org.jspecify.annotations.NullMarked;
