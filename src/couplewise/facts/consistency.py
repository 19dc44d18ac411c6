"""Looks at the values together: what one implies for another, what contradicts, and what is missing."""

import math
from dataclasses import replace

from couplewise.errors import InputError
from couplewise.facts.frames import read_frame, shaft_of
from couplewise.facts.quantities import shown
from couplewise.facts.results import Notice, Reading
from couplewise.facts.vocabulary import Vocabulary

AGREEMENT = 0.02  # figures this close differ only by rounding


class Facts:
    """The readings of one drive while they are reconciled."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.readings: dict[str, Reading] = {}
        self.notices: list[Notice] = []
        self._fit_sources: set[str] = set()

    def add(self, reading: Reading) -> None:
        """Enters a reading. Where two values yield the same fact, the safer one stays."""
        if reading.key == "shaft_fit":
            self._fit_sources.add(reading.from_key or reading.key)
        other = self.readings.setdefault(reading.key, reading)
        if other.value == reading.value:
            return
        key = self.vocabulary.keys[reading.key]
        if not key.choices:
            cause = f"contradicts {other.from_key or other.key} = {other.text!r}"
            raise InputError(cause, key=reading.from_key or key.name, value=reading.text)
        # The choices of a yielded key are listed safest first.
        safe, dropped = sorted((other, reading), key=lambda r: (key.choices or ()).index(str(r.value)))
        self.readings[key.name] = safe
        self._notice("two_fits", key.name, taken=str(safe.value), other=str(dropped.value))

    def reconcile(self) -> None:
        self._shaft_from_frame()
        self._borrowed_fit()
        for name in list(self.readings):
            self._compare(name)
        self._check_product()

    def _number(self, name: str | None) -> float | None:
        reading = self.readings.get(name or "")
        return reading.value if reading and isinstance(reading.value, float) else None

    def _notice(self, code: str, key: str, **details: str) -> None:
        self.notices.append(Notice(code, key, details))

    def _shaft_from_frame(self) -> None:
        reading = self.readings.get("motor_frame")
        if not reading:
            return
        key = self.vocabulary.keys["driver_shaft"]
        frame = read_frame(reading.text, self.vocabulary)
        shaft, given = shaft_of(frame, self._number("speed"), self.vocabulary), self._number(key.name)
        if given:
            usual = (shaft, frame.larger) if shaft else frame.shafts
            if usual and not any(size and math.isclose(size, given, abs_tol=0.1) for size in usual):
                sizes = {"given": shown(key, given), "usual": shown(key, shaft or frame.shafts[-1])}
                self._notice("frame_differs", key.name, frame=frame.name, **sizes)
        elif shaft is None:
            self._notice("frame_poles" if frame.shafts else "frame_special", reading.key, frame=frame.name)
        else:
            self.add(replace(reading, key=key.name, value=shaft, unit=key.unit, from_key=reading.key))
            if frame.larger and shaft == frame.shafts[-1]:
                sizes = {"usual": shown(key, shaft), "larger": shown(key, frame.larger)}
                self._notice("frame_larger", reading.key, frame=frame.name, **sizes)

    def _borrowed_fit(self) -> None:
        """A drive has one fit, so a shaft without its own takes the other's and may seem to grip better."""
        fit = self.readings.get("shaft_fit")
        if fit and fit.key not in self._fit_sources:
            for name in self.readings:
                if self.vocabulary.keys[name].type == "shaft" and name not in self._fit_sources:
                    self._notice("fit_borrowed", name, fit=str(fit.value))

    def _compare(self, name: str) -> None:
        key, value = self.vocabulary.keys[name], self._number(name)
        if value is None:
            return
        if (limit := self._number(key.not_above)) is not None and value > limit:
            cause = f"lies above {key.not_above} = {shown(key, limit)}"
            raise InputError(cause, key=name, value=self.readings[name].text, mend="Correct one of the two.")
        if key.expected_below and (limit := self._number(key.expected_below)) and value > limit:
            values = {"value": shown(key, limit), "other_value": shown(key, value)}
            self._notice("below_other", key.expected_below, other=name, **values)
        if key.multiple_for and (absolute := self._number(key.multiple_for)) and (rated := self._rated()):
            implied = value * rated
            del self.readings[key.multiple_for if implied > absolute else name]
            if not math.isclose(implied, absolute, rel_tol=AGREEMENT):
                torque = self.vocabulary.keys[key.multiple_for]
                low, high = (shown(torque, float(f"{x:.5g}")) for x in sorted((implied, absolute)))
                self._notice("two_peaks", key.multiple_for, taken=high, other=low)

    def _rated(self) -> float | None:
        power, speed = self._number("power"), self._number("speed")
        return self._number("torque") or (power and speed and 1000 * power / (math.tau * speed / 60))

    def _check_product(self) -> None:
        readings = self.readings
        product = str(readings["product"].value) if "product" in readings else self.vocabulary.default_product
        for name, reading in readings.items():
            products = self.vocabulary.keys[name].products
            if products and product not in products and not reading.from_key:
                self._notice("other_product", name, product=product)
        tags = readings["application_tags"].value if "application_tags" in readings else ()
        ways = [
            way["keys"]
            for way in self.vocabulary.required.get(product, ())
            if way["tag"] is None or (isinstance(tags, tuple) and way["tag"] in tags)
        ]
        if ways and not any(all(name in readings for name in way) for way in ways):
            nearest = max(ways, key=lambda way: sum(name in readings for name in way))
            missing = next(name for name in nearest if name not in readings)
            mend = f"Give {', or '.join(' with '.join(way) for way in ways)}."
            raise InputError("missing", key=missing, mend=mend)
