package org.tailrace.backup.web;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.backup.Backups;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;

@Singleton
class BackupFeature implements Feature {
    private final Backups backups;
    private final Pages pages;

    BackupFeature(Backups backups, Pages pages) {
        this.backups = backups;
        this.pages = pages;
    }

    @Override
    public List<MenuItem> menu() {
        return backups.mayLook()
                ? List.of(new MenuItem(MenuItem.Group.SCHEME, 90, "backup.title", "backups"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        return backups.pressing().stream()
                .map(warning -> new Task(2, warning, pages.url("backups")))
                .toList();
    }
}
