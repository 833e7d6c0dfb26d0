\ How many chairs and tables to make in a week, and whether to hire a second saw.
Maximize
 profit: 45 chairs + 80 tables - 150 saw
Subject To
 timber: 5 chairs + 20 tables <= 400
 hours: 10 chairs + 15 tables - 120 saw <= 450
Bounds
 chairs <= 40
General
 chairs tables
Binary
 saw
End
