@NullMarked
package org.tailrace.backup.tables;

import org.jspecify.annotations.NullMarked;
