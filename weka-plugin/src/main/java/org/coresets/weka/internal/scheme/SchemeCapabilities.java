package org.coresets.weka.internal.scheme;

import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.CapabilitiesHandler;

/** What all schemes accept. */
final class SchemeCapabilities {
  private SchemeCapabilities() {}

  static Capabilities columns(CapabilitiesHandler scheme) {
    Capabilities capabilities = new Capabilities(scheme);
    capabilities.disableAll();
    capabilities.enable(Capability.NUMERIC_ATTRIBUTES);
    capabilities.enable(Capability.DATE_ATTRIBUTES);
    capabilities.enable(Capability.NOMINAL_ATTRIBUTES);
    capabilities.enable(Capability.STRING_ATTRIBUTES);
    capabilities.enable(Capability.MISSING_VALUES);
    return capabilities;
  }
}
