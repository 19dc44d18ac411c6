angle_speed_limit:  # degrees times rpm; the example of page 357 sits exactly on it
  source: {page: 356}
  value: 40000

double_joint_share:  # of a single joint's torque
  source: {page: 354}
  value: 0.9
