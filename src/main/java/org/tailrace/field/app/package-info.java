@NullMarked
package org.tailrace.field.app;

import org.jspecify.annotations.NullMarked;
