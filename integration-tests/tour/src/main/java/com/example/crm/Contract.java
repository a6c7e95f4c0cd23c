package com.example.crm;

import dev.precept.access.Acl;
import dev.precept.access.Protected;

/** A resource with an ACL of its own, which goes before the policy. */
record Contract(Acl acl) implements Protected {}
