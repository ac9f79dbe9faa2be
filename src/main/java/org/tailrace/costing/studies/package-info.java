@NullMarked
package org.tailrace.costing.studies;

import org.jspecify.annotations.NullMarked;
