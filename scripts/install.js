require('./steps/install').installIfNeeded();
