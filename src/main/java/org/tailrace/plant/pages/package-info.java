@NullMarked
package org.tailrace.plant.pages;

import org.jspecify.annotations.NullMarked;
