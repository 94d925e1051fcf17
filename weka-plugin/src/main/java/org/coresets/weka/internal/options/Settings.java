package org.coresets.weka.internal.options;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/**
 * The values of one scheme's options. They are saved under their flags, and a choice as the command
 * line spells it. So a saved model depends only on option strings, which never change, and takes
 * the default for an option that is newer than itself.
 */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<String, Object> values = new TreeMap<>();

  Settings() {}

  public <T> T get(Setting<T> setting) {
    Object value = values.get(setting.flag());
    if (value == null) {
      return setting.byDefault();
    }
    return setting.type().isEnum() ? setting.parse((String) value) : setting.type().cast(value);
  }

  /** Sets an option, or refuses a value that it does not allow. */
  public <T> void set(Setting<T> setting, T value) {
    T checked = setting.checked(value);
    values.put(setting.flag(), setting.type().isEnum() ? OptionTable.spell(checked) : checked);
  }

  /** A copy in which one option has another value. */
  public <T> Settings with(Setting<T> setting, T value) {
    Settings copy = new Settings();
    copy.values.putAll(values);
    copy.set(setting, value);
    return copy;
  }

  <T> void reset(Setting<T> setting) {
    set(setting, setting.byDefault());
  }
}
