@NullMarked
package org.tailrace.languages;

import org.jspecify.annotations.NullMarked;
