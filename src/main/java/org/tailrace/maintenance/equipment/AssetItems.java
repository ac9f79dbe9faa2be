package org.tailrace.maintenance.equipment;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.funds.assets.FixedAssets;
import org.tailrace.platform.text.Text;

/** The fixed assets in use, without their money. */
@Singleton
class AssetItems implements EquipmentSource {
    private static final String PREFIX = "asset-";

    private final FixedAssets assets;

    AssetItems(FixedAssets assets) {
        this.assets = assets;
    }

    static String tagOf(long asset) {
        return PREFIX + asset;
    }

    @Override
    public boolean mayHold(String tag) {
        return tag.startsWith(PREFIX);
    }

    @Override
    public List<SharedItem> items() {
        return inUse().stream()
                .map(asset -> new SharedItem(
                        tagOf(asset.number()),
                        asset.name(),
                        EquipmentKind.OTHER,
                        List.of(Text.of("equipment.acquired", asset.acquiredOn())),
                        null))
                .toList();
    }

    List<FixedAsset> inUse() {
        return assets.all().stream().filter(FixedAsset::inUse).toList();
    }
}
