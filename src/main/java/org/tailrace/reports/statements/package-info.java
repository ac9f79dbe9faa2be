@NullMarked
package org.tailrace.reports.statements;

import org.jspecify.annotations.NullMarked;
