"""The peer of numpy.js. All is 32-bit integers. In: rounds, the number of closing days, those days, the dates.
Out, for each job: the median microseconds, then the answers."""
import statistics
import sys
import time

import numpy as np

EPOCH = 2440588  # the day number of 1970-01-01

numbers = np.frombuffer(sys.stdin.buffer.read(), dtype=np.int32)
rounds, closings = numbers[:2]
every_date = (numbers[2:].astype(np.int64) - EPOCH).astype("datetime64[D]")
holidays, dates = every_date[:closings], every_date[closings:]
ends = dates + 3652
# Each job gets only the closing days that it can reach, as a shorter list is quicker to search.
for_has, for_add, for_count = (np.busdaycalendar(holidays=holidays[holidays <= dates.max() + reach]) for reach in (0, 400, 3652))

for job, offset in [
    (lambda: np.is_busday(dates, busdaycal=for_has), 0),
    (lambda: np.busday_offset(dates, 250, roll="backward", busdaycal=for_add), EPOCH),
    (lambda: np.busday_count(dates, ends, busdaycal=for_count), 0),
]:
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        answers = job()
        times.append(1e6 * (time.perf_counter() - start))
    sys.stdout.buffer.write(np.int32(statistics.median(times)).tobytes())
    sys.stdout.buffer.write((answers.astype(np.int64) + offset).astype(np.int32).tobytes())
