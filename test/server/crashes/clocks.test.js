// It needs redis-server on the path.
import { describe } from 'node:test';
import { clockSuite } from '../../support/clock-suite.js';
import { startRedis } from '../../support/live.js';

describe('clocks, with two servers on Redis', () =>
  clockSuite(async (test) => {
    const redis = await startRedis();
    test.after(() => redis.stop());
    return { redis: redis.url, onError() {} };
  }, 2));
