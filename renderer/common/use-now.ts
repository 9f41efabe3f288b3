import { useEffect, useState } from 'react';
import { elapsed, type Timer } from '../../shared/show/timer.js';
import { showTime } from './connection.js';

/** The show's time, renewed whenever the timer reaches a new second. */
export function useNow(timer: Timer): number {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const wait = 1000 - (elapsed(timer, showTime()) % 1000);
    const tick = setTimeout(() => setTicks(ticks + 1), timer.state === 'running' ? wait : 1000);
    return () => clearTimeout(tick);
  }, [timer, ticks]);
  return showTime();
}
