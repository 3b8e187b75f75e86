// A compact file has no package, no constructor and no initialiser block.
// oracle: 25
package bank;

static {}

CompactWithPackage() {}

void main() {}
