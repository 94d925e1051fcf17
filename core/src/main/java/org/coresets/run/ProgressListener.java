package org.coresets.run;

/** Hears how far long work has come. It is called on the thread that started the work. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports progress.
   *
   * @param stage what is being done, in words for the user
   * @param fraction the share of that stage that is done, from 0 to 1
   */
  void progress(String stage, double fraction);
}
