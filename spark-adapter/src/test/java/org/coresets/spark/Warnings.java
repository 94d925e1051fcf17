package org.coresets.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Property;

/** Catches what a class warns of. */
final class Warnings {
  private Warnings() {}

  static List<String> of(Class<?> source, Runnable work) {
    List<String> messages = new ArrayList<>();
    AbstractAppender catcher =
        new AbstractAppender("catcher", null, null, true, Property.EMPTY_ARRAY) {
          @Override
          public void append(LogEvent event) {
            messages.add(event.getMessage().getFormattedMessage());
          }
        };
    catcher.start();
    Logger logger = (Logger) LogManager.getLogger(source);
    logger.addAppender(catcher);
    logger.setLevel(Level.WARN);
    try {
      work.run();
    } finally {
      logger.removeAppender(catcher);
    }
    return messages;
  }
}
