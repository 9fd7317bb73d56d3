// It needs redis-server on the path.
import { describe } from 'node:test';
import { clockSuite } from '../../support/clock-suite.js';
import { startRedis } from '../../support/live.js';

describe('clocks, with two servers on Redis', () =>
  clockSuite(async (test) => {
    // This suite sets the process's time of day, which a server goes by only if Redis will not give its own.
    const redis = await startRedis('--rename-command', 'TIME', '');
    test.after(() => redis.stop());
    return { redis: redis.url, onError() {} };
  }, 2));
