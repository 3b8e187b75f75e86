// A misspelt module.
// oracle: 25
import module java.bse;

void main() {}
