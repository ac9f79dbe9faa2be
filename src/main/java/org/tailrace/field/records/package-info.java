@NullMarked
package org.tailrace.field.records;

import org.jspecify.annotations.NullMarked;
