@NullMarked
package org.tailrace.collections.plans;

import org.jspecify.annotations.NullMarked;
