@NullMarked
package org.tailrace.platform.database;

import org.jspecify.annotations.NullMarked;
