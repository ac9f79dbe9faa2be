@NullMarked
package org.tailrace.platform.imports;

import org.jspecify.annotations.NullMarked;
