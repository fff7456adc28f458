"use strict";
startAntinodePage([]);
