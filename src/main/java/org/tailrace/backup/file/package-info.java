@NullMarked
package org.tailrace.backup.file;

import org.jspecify.annotations.NullMarked;
