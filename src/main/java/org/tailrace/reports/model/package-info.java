@NullMarked
package org.tailrace.reports.model;

import org.jspecify.annotations.NullMarked;
