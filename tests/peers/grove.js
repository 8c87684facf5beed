// SPDX-License-Identifier: GPL-2.0
// Usage: node grove.js COLOUR ROW...
// Shows the rows on a Grove LCD RGB Backlight v4 through johnny-five, so that
// tests/slow-suites/johnny-five can check the simulator against another driver.
'use strict';

const { execFileSync } = require('child_process');
const { EventEmitter } = require('events');
const five = require('johnny-five');

// johnny-five does not wait after a clear. It usually talks to an Arduino at
// 57600 baud, where each message takes about this long.
const MESSAGE_SECONDS = '0.002';

const BUS = process.env.I2C_BUS ?? '0';

// The least of a board that johnny-five needs: one that writes to that I2C bus.
class I2cBoard extends EventEmitter {
  name = `i2c-${BUS}`;
  isReady = true;
  pins = [];
  analogPins = [];
  MODES = {};

  i2cConfig() {}

  i2cWrite(address, bytes) {
    execFileSync('i2ctransfer', ['-y', BUS, `w${bytes.length}@${address}`, ...bytes.map(String)]);
    execFileSync('sleep', [MESSAGE_SECONDS]);
  }
}

const [colour, ...rows] = process.argv.slice(2);
const board = new five.Board({ io: new I2cBoard(), repl: false, debug: false });

board.on('ready', () => {
  const lcd = new five.LCD({ controller: 'JHD1313M1' });

  lcd.bgColor(colour);
  lcd.useChar('heart');
  rows.forEach((text, row) => lcd.cursor(row, 0).print(text));
});
