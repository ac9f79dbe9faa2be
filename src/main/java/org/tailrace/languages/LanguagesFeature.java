package org.tailrace.languages;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class LanguagesFeature implements Feature {
    /** A budget looks a year ahead, so the warning must come before that. */
    private static final int YEARS_OF_WARNING = 2;

    private final Pages pages;
    private final Caller caller;

    LanguagesFeature(Pages pages, Caller caller) {
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead()
                ? List.of(new MenuItem(MenuItem.Group.SCHEME, 70, "languages.title", "languages"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        return caller.mayWrite() && !caller.calendar().covers(caller.today().plusYears(YEARS_OF_WARNING))
                ? List.of(new Task(900, Text.of("calendar.ending"), pages.url("settings")))
                : List.of();
    }
}
