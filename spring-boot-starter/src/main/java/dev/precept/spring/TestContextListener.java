package dev.precept.spring;

import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestExecutionListener;

/** Says which of the cached contexts a test uses. Only Spring's test framework loads this class. */
final class TestContextListener implements TestExecutionListener {
  @Override
  public void prepareTestInstance(TestContext test) {
    beforeTestMethod(test);
  }

  @Override
  public void beforeTestMethod(TestContext test) {
    RunningContexts.setForTest(test.hasApplicationContext() ? test.getApplicationContext() : null);
  }

  @Override
  public void afterTestClass(TestContext test) {
    RunningContexts.setForTest(null);
  }
}
