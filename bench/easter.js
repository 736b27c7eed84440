import * as peer from 'date-easter';
import assert from 'node:assert/strict';
import { formatDay, orthodoxEaster, westernEaster } from '../lib/index.js';
import { nanoseconds, report, varied } from './measure.js';

const years = varied(1583, 4099);
for (const year of years) {
  assert.equal(formatDay(westernEaster(year)), peer.gregorianEaster(year).toString());
  assert.equal(formatDay(orthodoxEaster(year)), peer.orthodoxEaster(year).toString());
}

const times = nanoseconds(
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum ^= westernEaster(years[i & 1023]) + orthodoxEaster(years[i & 1023]);
    return sum;
  },
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const west = peer.gregorianEaster(years[i & 1023]);
      const east = peer.orthodoxEaster(years[i & 1023]);
      sum ^= west.month + west.day + east.month + east.day;
    }
    return sum;
  },
);
report('Western and Orthodox Easter', times, 'date-easter', 2);

const westernTimes = nanoseconds(
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum ^= westernEaster(years[i & 1023]);
    return sum;
  },
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const { month, day } = peer.gregorianEaster(years[i & 1023]);
      sum ^= month + day;
    }
    return sum;
  },
);
report('Western Easter alone', westernTimes, 'date-easter');
