#!/usr/bin/env python3
"""Print liquefaction results as they are computed: print_results.py AMQP_URL QUEUE. Needs the package pika."""
import json
import sys
from typing import Any

import pika


def show(event: dict[str, Any]) -> None:
    if event["type"] == "campaign.completed":
        print(f"{event['data']['name']}: {event['data']['state']}", flush=True)
        return
    for row in event["data"]["tables"].get("liquefaction_summary") or []:
        print(f"{row['location']} {row['scenario']} {row['method']} LPI {row['lpi']}", flush=True)


def main(url: str, queue: str) -> None:
    channel = pika.BlockingConnection(pika.URLParameters(url)).channel()
    # A durable queue keeps the events that arrive while this program is not running.
    channel.queue_declare(queue, durable=True)
    for event_type in ("analysis.completed.liquefaction", "campaign.completed"):
        channel.queue_bind(queue, "geopipeline.events", routing_key=event_type)
    print("listening", flush=True)

    seen: set[str] = set()  # An event can come twice, with the same id. A real consumer keeps these with its own data.
    for delivery, _, body in channel.consume(queue):
        event = json.loads(body)
        if event["id"] not in seen:
            seen.add(event["id"])
            show(event)
        channel.basic_ack(delivery.delivery_tag)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
