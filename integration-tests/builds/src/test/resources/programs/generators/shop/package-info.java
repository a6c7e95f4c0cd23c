/** Gives each generator the declarations that tempt javac's lints and Error Prone's checks. */
package shop;
