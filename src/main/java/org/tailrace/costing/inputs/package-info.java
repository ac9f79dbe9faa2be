@NullMarked
package org.tailrace.costing.inputs;

import org.jspecify.annotations.NullMarked;
