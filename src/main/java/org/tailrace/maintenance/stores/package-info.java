@NullMarked
package org.tailrace.maintenance.stores;

import org.jspecify.annotations.NullMarked;
